// Keeps the reader's place: in the other language, after Back, and while a page settles as it loads.
(() => {
  const TOP = 90; // px: what stands here, just under the header, is being read
  const top = (element) => element.getBoundingClientRect().top;
  const target = () => document.getElementById(location.hash.slice(1));

  // The last section, exhibit or row to have started. Both languages give it the same id.
  function place() {
    const marks = document.querySelectorAll("article :is(section, h2, .kp-exhibit, div.math, .kp-function, tr, p)[id]");
    const started = [...marks].filter((mark) => mark.offsetHeight && top(mark) <= TOP);
    return started.findLast((mark) => top(mark) + mark.offsetHeight > TOP || mark.matches("section, h2"));
  }

  // The link is kept up to date, and not mended on a click, so that it opens in a new tab too.
  function pointLanguageLink() {
    const named = target();
    const inView = named && top(named) < innerHeight && top(named) >= (named.matches("section") ? 0 : -named.offsetHeight);
    const shared = inView && named.matches("span") ? named.closest("section") : inView && named;
    const mark = shared || (scrollY > TOP && place());
    for (const link of document.querySelectorAll("a.kp-language")) {
      link.search = location.search;
      link.hash = mark?.id ?? "";
    }
  }
  for (const type of ["pageshow", "scroll", "input", "change", "click", "popstate", "pointerover", "focusin"]) {
    addEventListener(type, pointLanguageLink);
  }

  const key = () => `place ${location.href}`;
  const folds = () => [...document.querySelectorAll("article details")];
  addEventListener("pagehide", () => {
    const mark = place();
    const kept = { open: folds().map((fold) => fold.open), id: mark?.id, top: mark && top(mark) };
    sessionStorage.setItem(key(), JSON.stringify(kept));
  });
  const isReturn = performance.getEntriesByType("navigation")[0]?.type !== "navigate";
  const kept = isReturn && JSON.parse(sessionStorage.getItem(key()));
  if (kept) folds().forEach((fold, i) => (fold.open = kept.open[i]));

  function openTarget() {
    const fold = target()?.closest("details");
    if (fold) fold.open = true;
  }
  if (!kept) openTarget();
  addEventListener("hashchange", openTarget);

  // Formulas, charts and fonts move the text after the browser has scrolled to it.
  function settle() {
    const mark = kept && document.getElementById(kept.id);
    if (mark) scrollBy(0, top(mark) - kept.top);
    else if (!kept) target()?.scrollIntoView();
  }
  const settling = new ResizeObserver(settle);
  settling.observe(document.querySelector("main"));
  for (const type of ["wheel", "touchstart", "pointerdown", "keydown", "input"]) {
    addEventListener(type, () => settling.disconnect(), { capture: true, passive: true });
  }
  addEventListener("load", async () => {
    await window.MathJax?.startup?.promise;
    await document.fonts.ready;
    requestAnimationFrame(() => requestAnimationFrame(() => settling.disconnect()));
  });
})();
