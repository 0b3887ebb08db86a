/* global document, evaluate, java, Option */

const MAX_SHOWN = 10_000;
const input = document.querySelector('input');
const output = document.querySelector('output');
const choice = document.querySelector('select');
const { Locale } = java.util;

// The browser's names are only labels, and it refuses the root locale and some tags with extensions.
const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
const label = (tag) => (/^und|-[ux]-/.test(tag) ? tag : `${tag} · ${names.of(tag)}`);
const tags = [...new Set(Locale.getAvailableLocales().map((locale) => locale.toLanguageTag()))].sort();
choice.append(...tags.map((tag) => new Option(label(tag), tag)));
choice.value = 'en-US';

/** @type {(text: string, failed: boolean) => void} */
function show(text, failed) {
  output.textContent = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}… (${text.length} characters)` : text;
  output.classList.toggle('failed', failed);
}

/** @type {(source: string) => void} */
function answer(source) {
  input.value = source;
  Locale.setDefault(Locale.forLanguageTag(choice.value));
  try {
    show(evaluate(source), false);
  } catch (error) {
    show(`${error}`, true);
  }
}

document.querySelector('form').addEventListener('submit', (event) => {
  event.preventDefault();
  answer(input.value);
});

choice.addEventListener('change', () => answer(input.value));

const examples = document.querySelectorAll('button');
for (const button of examples) button.addEventListener('click', () => answer(button.textContent.trim()));
examples[0].click();
