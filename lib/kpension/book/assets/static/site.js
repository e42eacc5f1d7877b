// A page opened from a file may not fetch others, so search shows titles without excerpts.
if (location.protocol === "file:") DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = false;

// The other language opens with the same explorer settings, or the same search.
document.addEventListener("click", (event) => {
  const link = event.target.closest?.("a.kp-language");
  if (link) {
    link.search = location.search;
    link.hash = location.hash === "#explorer" ? location.hash : "";
  }
});

// Chromium leaves boxes in text that it shaped before the Korean font arrived; this has it start again.
document.fonts.addEventListener("loadingdone", (event) => {
  if (event.fontfaces.some((face) => face.family.includes("Report Korean"))) {
    document.documentElement.style.textRendering = "optimizeLegibility";
  }
});

// A link to a reform in the chapter on reforms opens it in the calculator.
if (/\/reforms(\.html)?$/.test(location.pathname) && /[?&](final_rate|pension_age|adjustment_from|return_shift)=/.test(location.search)) {
  location.replace(`calculator.html${location.search}#reform`);
}
