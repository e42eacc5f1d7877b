// The search page. Elasticlunr ranks the passages that book/sphinx/search.py wrote.
const PASSAGES = {};
(async () => {
  const { same, about, pages } = JSON.parse(document.querySelector("#search-settings").textContent);
  const APPENDIX = /(replication|references|library)$/;
  const field = document.querySelector(".bd-search-container input");
  const status = document.querySelector("#search-status");
  field.value = new URLSearchParams(location.search).get("q") ?? "";
  if (!field.value.trim()) return field.focus();

  const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
  const load = (src) => new Promise((onload, onerror) => add(document.head, "script", { src, onload, onerror }));
  await Promise.all(["_static/elasticlunr.min.js", ...pages.map((page) => `_search/${page}.js`)].map(load));

  // Korean hides words in compounds and before particles, and its spacing varies, so its terms
  // are pairs of syllables. A number is found with or without its commas and its last zeros.
  const WORD = /[가-힣]+|\d+(?:[.,]\d+)*%?|[a-z]+/gi;
  const pairs = (text) => [...text.slice(1)].map((syllable, i) => text[i] + syllable);
  function termsOf(word) {
    if (/[가-힣]/.test(word)) return word.length > 1 ? pairs(word) : [word];
    if (/\d/.test(word)) return [word.replaceAll(",", "").replace(/\.0+(?=%|$)/, "")];
    return [elasticlunr.stemmer(word.toLowerCase())];
  }
  const words = (text) => text.match(WORD) ?? [];
  function terms(text) {
    const found = words(text).flatMap(termsOf);
    const acrossSpaces = [...text.matchAll(/([가-힣]) (?=([가-힣]))/g)].map((pair) => pair[1] + pair[2]);
    return [...found, ...acrossSpaces, ...found.filter((term) => term.endsWith("%")).map((term) => term.slice(0, -1))];
  }

  let query = field.value.normalize("NFKC").toLowerCase().replaceAll("’", "'");
  for (const [typed, meant] of Object.entries(same)) query = query.replaceAll(typed, meant);
  const wanted = new Set(words(query).filter(elasticlunr.stopWordFilter).flatMap(termsOf));
  const share = (found) => new Set(found.filter((term) => wanted.has(term))).size / wanted.size;

  const index = elasticlunr();
  index.pipeline.reset();
  const fields = { about: { boost: 4 }, title: { boost: 1.5 }, text: { boost: 3 } };
  for (const name in fields) index.addField(name);
  // The index serves one query, so other terms only give a text its length. That is much faster.
  const asked = new Set(terms(query));
  const indexed = (text) => terms(text).map((term) => (asked.has(term) ? term : "_"));
  const passages = pages.flatMap((page) =>
    Object.entries(PASSAGES[page]).map(([anchor, passage], place) => {
      const topic = place ? "" : `${passage.title} ${about[page.split("/").pop()] ?? ""}`;
      const held = { about: indexed(topic), title: indexed(passage.title), text: indexed(passage.sentences.join("\n")) };
      return { ...passage, page, anchor, held, share: share(Object.values(held).flat()) };
    }),
  );
  passages.forEach(({ held }, id) => index.addDoc({ id, ...held }));

  // A passage must hold most of the query. A page counts its three best, and an appendix comes late.
  const favour = ({ share, anchor }) => share ** 3 / (/^(table|figure)(?!.*explorer$)/.test(anchor) ? 2 : 1);
  const hits = index
    .search([...asked].join(" "), { fields })
    .map(({ ref, score }) => ({ ...passages[ref], score: score * favour(passages[ref]) }))
    .filter((hit) => hit.share > 0.5)
    .sort((a, b) => b.score - a.score);
  const found = pages
    .map((page) => hits.filter((hit) => hit.page === page).slice(0, 3))
    .filter((best) => best.length);
  const weight = (best) => best.reduce((sum, hit) => sum + hit.score, 0) / (APPENDIX.test(best[0].page) ? 3 : 1);
  found.sort((a, b) => weight(b) - weight(a));

  status.textContent = found.length ? status.dataset.found.replace("{}", found.length) : status.dataset.none;
  for (const best of found) {
    const item = add(document.querySelector("ul.search"), "li");
    const chapter = Object.values(PASSAGES[best[0].page])[0].title;
    best.forEach(({ page, anchor, title, sentences }, place) => {
      const textContent = place || title === chapter ? title : `${chapter} › ${title}`;
      add(item, "a", { href: `${page}.html#${anchor}`, textContent });
      const sentence = sentences.reduce((a, b) => (share(terms(b)) > share(terms(a)) ? b : a));
      // Splitting at a group leaves the words at the odd places.
      const parts = sentence.split(new RegExp(`(${WORD.source})`, "i"));
      const marked = (part, i) => (i % 2 && share(terms(part)) ? add(item, "mark", { textContent: part }) : part);
      add(item, "p").append(...parts.map(marked));
    });
  }
})();
