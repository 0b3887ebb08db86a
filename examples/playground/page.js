/* global document, evaluate */

const MAX_SHOWN = 10_000;
const input = document.querySelector('input');
const output = document.querySelector('output');

/** @type {(text: string, failed: boolean) => void} */
function show(text, failed) {
  output.textContent = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}… (${text.length} characters)` : text;
  output.classList.toggle('failed', failed);
}

/** @type {(source: string) => void} */
function answer(source) {
  input.value = source;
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

const examples = document.querySelectorAll('button');
for (const button of examples) button.addEventListener('click', () => answer(button.textContent.trim()));
examples[0].click();
