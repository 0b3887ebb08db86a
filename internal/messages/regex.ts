// The descriptions in a PatternSyntaxException.
export const unmatchedParenthesis = "Unmatched closing ')'";
export const unclosedGroup = 'Unclosed group';
export const unknownGroupType = 'Unknown group type';
export const unknownModifier = 'Unknown inline modifier';
export const unboundedLookBehind = 'Look-behind group does not have an obvious maximum length';
export const nestedTooDeeply = 'Stack overflow during pattern compilation';
export const badNameStart = 'capturing group name does not start with a Latin letter';
export const unclosedName = "named capturing group is missing trailing '>'";
export const nameExpected = "\\k is not followed by '<' for named capturing group";
export const duplicateName = (name: string): string => `Named capturing group <${name}> is already defined`;
export const undefinedName = (name: string): string => `named capturing group <${name}> does not exist`;
export const danglingQuantifier = (character: string): string => `Dangling meta character '${character}'`;
export const illegalRepetition = 'Illegal repetition';
export const illegalRepetitionRange = 'Illegal repetition range';
export const unclosedCount = 'Unclosed counted closure';
export const unclosedClass = 'Unclosed character class';
export const illegalRange = 'Illegal character range';
export const badClassSyntax = 'Bad class syntax';
export const badIntersection = 'Bad intersection syntax';
export const trailingBackslash = 'Unescaped trailing backslash';
export const internalError = 'Unexpected internal error';
export const unsupportedEscape = 'Illegal/unsupported escape sequence';
export const illegalEscape = (kind: string): string => `Illegal ${kind} escape sequence`;
export const unclosedEscape = (kind: string): string => `Unclosed ${kind} escape sequence`;
export const codePointTooBig = 'Hexadecimal codepoint is too big';
export const unclosedFamily = 'Unclosed character family';
export const emptyFamily = 'Empty character family';
export const unknownProperty = (name: string): string => `Unknown character property name {${name}}`;
export const unknownPropertyValue = (name: string, value: string): string =>
  `Unknown Unicode property {name=<${name}>, value=<${value}>}`;

export const unknownFlag = (flags: number): string => `Unknown flag 0x${(flags >>> 0).toString(16)}`;
export const noCharacterNames = (name: string): string =>
  `\\N{${name}} needs Unicode's character names, which javalib lacks: write \\x{...} instead`;
export const tooManyChoices = 'The match has more ways left to try than javalib can keep';

export const noMatch = 'No match found';
export const noGroup = (group: number): string => `No group ${group}`;
export const noGroupNamed = (name: string): string => `No group with name <${name}>`;
export const illegalStart = 'Illegal start index';
export const nullPattern = 'Pattern cannot be null';
export const noNamedGroups = 'namedGroups()';
export const noHasMatch = 'hasMatch()';

// Faults in a replacement.
export const nothingToEscape = 'character to be escaped is missing';
export const illegalReference = 'Illegal group reference';
export const missingReference = 'Illegal group reference: group index is missing';
export const emptyReference = 'named capturing group has 0 length name';
export const unclosedReference = "named capturing group is missing trailing '}'";
export const referenceStartsWithDigit = (name: string): string =>
  `capturing group name {${name}} starts with digit character`;
export const unknownReference = (name: string): string => `No group with name {${name}}`;
