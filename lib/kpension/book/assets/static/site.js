// Small repairs to the theme.

// A drawer of contents closes once a place in it is chosen.
document.addEventListener("click", (event) => event.target.closest?.("a")?.closest("dialog")?.close());

// The keyboard can reach, and so scroll, an equation that is wider than the page.
addEventListener("load", async () => {
  await window.MathJax?.startup?.promise;
  document.querySelectorAll("div.math mjx-container").forEach((equation) => (equation.tabIndex = 0));
});

document.querySelector("#pst-primary-sidebar").role = "complementary";
document.querySelector("#pst-primary-sidebar").ariaLabel = document.querySelector(".logo__title").textContent;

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
