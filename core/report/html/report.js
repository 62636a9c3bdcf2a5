// Filters the findings of each application.
for (const form of document.forms) {
  form.hidden = false;
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    const { severity, rule, sequence, text } = Object.fromEntries(new FormData(form));
    const words = text.toLowerCase();
    for (const group of form.parentElement.querySelectorAll("details")) {
      const isWanted = (!severity || group.dataset.severity === severity) && (!rule || group.dataset.rule === rule);
      let count = 0;
      for (const finding of isWanted ? group.querySelectorAll("article") : []) {
        const isInSequence = !sequence || finding.dataset.sequence === sequence;
        finding.hidden = !isInSequence || !finding.textContent.toLowerCase().includes(words);
        count += finding.hidden ? 0 : 1;
      }
      group.hidden = count === 0;
      group.querySelector("output").value = count;
    }
  });
}
