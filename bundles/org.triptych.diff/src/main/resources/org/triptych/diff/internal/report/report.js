const search = document.querySelector("input");
const entities = [...document.querySelectorAll("details[class]")];
search.hidden = entities.length === 0;
search.addEventListener("input", () => {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const entity of entities) {
    const text = (entity.firstChild.title + " " + entity.textContent).toLowerCase();
    entity.hidden = !words.every(word => text.includes(word));
  }
  for (const heading of document.querySelectorAll("h2, #rewritten")) {
    heading.hidden = !document.querySelector(`details.${heading.id}:not([hidden])`);
  }
});
