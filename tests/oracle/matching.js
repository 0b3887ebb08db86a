// The other half of java/Matching.java. A group's text comes from the host's RegExp wherever that may serve, and its
// place always comes from javalib's machine, so each of those patterns is checked on both.

const MAX_FINDS = 20;

function outcome(matcher, found) {
  const groups = [];
  for (let group = 0; found && group <= matcher.groupCount(); group++) {
    groups.push(`${matcher.group(group)}@${matcher.start(group)}-${matcher.end(group)}`);
  }
  return groups.join(' ') + (matcher.hitEnd() ? ' hit' : '') + (matcher.requireEnd() ? ' required' : '');
}

function outcomes(matcher, from, to) {
  const all = [
    outcome(matcher, matcher.region(from, to).matches()),
    outcome(matcher, matcher.find()),
    outcome(matcher, matcher.region(from, to).lookingAt()),
  ];
  matcher.region(from, to);
  for (let count = 0, found = true; found && count < MAX_FINDS; count++) {
    found = matcher.find();
    all.push(outcome(matcher, found));
  }
  return all.join('; ');
}

function createMatching(java) {
  const compile = (regex, flags) => java.util.regex.Pattern.compile(regex, flags);
  return {
    search: (regex, flags, text) => outcomes(compile(regex, flags).matcher(text), 0, text.length),

    searchRegion(regex, flags, text, from, to, transparent, anchoring) {
      const matcher = compile(regex, flags).matcher(text);
      return outcomes(matcher.useTransparentBounds(transparent).useAnchoringBounds(anchoring), from, to);
    },

    compile(regex, flags) {
      const pattern = compile(regex, flags);
      return `${pattern.flags()} ${pattern.matcher('').groupCount()}`;
    },

    mark: (regex, flags, text) => compile(regex, flags).matcher(text).replaceAll('<$0>'),

    members(regex, flags, step) {
      const matcher = compile(regex, flags).matcher('');
      let hash = 0;
      for (let point = 0; point <= 0x10ffff; point += point < 0x300 ? 1 : step) {
        if (matcher.reset(String.fromCodePoint(point)).matches()) hash = (hash * 31 + point + 1) | 0;
      }
      return hash;
    },
  };
}

module.exports = { createMatching };
