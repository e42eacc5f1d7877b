// Reads a value as the command does: `15%`, `0.15`, `300만`, `1년 6개월`. A test holds it to values.py.
class Typed {
  static PERCENT = "(?:%|퍼센트|프로|per ?cent(?:age)?) ?(?:p|포인트|points?)?|pp";
  // What may stand before a number, and what after it.
  static UNITS = {
    number: ["", "배|명"],
    rate: ["연", Typed.PERCENT],
    shift: ["연", Typed.PERCENT],
    won: ["(?:매?월 ?)?(?:₩|\\\\|krw)?", "원|won|krw"],
    year: ["", "년[도생]?"],
    years: ["", "년간?|세|살|years?"],
    age: ["만", "세|살|years?(?: old)?"],
    months: ["", "개월|달|months?"],
  };
  static NUMBER = /^[+-]?(?:[1-9]\d{0,2}(?:,\d{3})+|\d+(?:_\d+)*|(?=\.\d))(?:\.\d*)?(?:e[+-]?\d{1,3})?$/;
  static DATE = "(\\d{4}) ?(?:년 ?(?:(\\d\\d?) ?월)?|[./-](\\d\\d?)(?!\\d))?";

  static plain(text) {
    return String(text).normalize("NFKC").replaceAll("−", "-").toLowerCase().trim().replace(/\s+/g, " ");
  }

  // NaN for anything else.
  static number(typed, unit) {
    const [before, after] = Typed.UNITS[unit] ?? Typed.UNITS.number;
    const text = Typed.plain(typed).replace(new RegExp(`^(?:${before}) ?`), "");
    const figure = text.replace(new RegExp(` ?(?:${after})$`), "");
    const span = ["months", "years", "age"].includes(unit) && text.match(/^([+-]?)(\d+) ?[년세살] ?(?:(\d+) ?(?:개월|달))?$/);
    let number = NaN;
    if (Typed.NUMBER.test(figure)) number = Typed.digits(figure) / (after === Typed.PERCENT && figure !== text ? 100 : 1);
    else if (unit === "won") number = Typed.korean(figure);
    else if (span) number = ((span[1] === "-" ? -1 : 1) * (12 * span[2] + Number(span[3] ?? 0))) / (unit === "months" ? 1 : 12);
    return Number.isFinite(number) ? Number(number.toPrecision(15)) : NaN;
  }

  static digits(text) {
    return Typed.NUMBER.test(text) ? Number(text.replace(/[,_]/g, "")) : NaN;
  }

  static korean(text) {
    const plain = text.replaceAll(" ", "").replace(/[일이삼사오육칠팔구]/g, (digit) => "일이삼사오육칠팔구".indexOf(digit) + 1);
    // In speech, 1억 5천 is 1억 5천만.
    if (/\d +\d|[일이삼사오육칠팔구][일이삼사오육칠팔구\d]|\d[일이삼사오육칠팔구]/.test(text) || /[조억][^억만]+$/.test(plain)) return NaN;
    const tens = (part) => Typed.sum(part, { 천: 1e3, 백: 100, 십: 10 }, Typed.digits);
    return (plain.startsWith("-") ? -1 : 1) * Typed.sum(plain.replace(/^-?\+?/, ""), { 조: 1e12, 억: 1e8, 만: 1e4 }, tens);
  }

  // Units must fall, and each part be less than the unit before it.
  static sum(text, units, read) {
    let [total, ceiling] = [text ? 0 : NaN, Infinity];
    for (const [name, size] of [...Object.entries(units), ["", 1]]) {
      const at = name ? text.indexOf(name) : text.length;
      if (!text || at < 0) continue;
      const amount = read(text.slice(0, at) || "1") * size;
      if (!(amount >= 0 && amount < ceiling)) return NaN;
      [total, ceiling, text] = [total + amount, size, text.slice(at + 1)];
    }
    return total;
  }

  // A month's number, counted from year zero. A year alone stands for its month `otherwise`.
  static month(typed, otherwise) {
    const [, year, named, numbered] = Typed.plain(typed).match(new RegExp(`^${Typed.DATE}$`)) ?? [];
    const month = Number(named ?? numbered ?? otherwise);
    return month >= 1 && month <= 12 ? year * 12 + month - 1 : NaN;
  }

  // A career's spells as the texts of their first date, last date and pay, or null.
  static spells(typed) {
    const spell = new RegExp(`^(${Typed.DATE})(?: ?(?:[-~–]|부터) ?(${Typed.DATE})(?:까지)?)? ?[:=] ?(.+)$`);
    const parts = Typed.plain(typed).split(/(?:[,;] ?|(?<![-~–:= ])(?<!부터) )(?=\d{4}[^,;:=]*[:=])/);
    const found = parts.map((part) => !/^\d{4}-\d\d ?[:=]/.test(part) && part.trim().match(spell));
    return found.every(Boolean) ? found.map((each) => [each[1].trim(), (each[5] ?? each[1]).trim(), each[9]]) : null;
  }
}
