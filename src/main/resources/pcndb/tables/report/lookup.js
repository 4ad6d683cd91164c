// Lookup.java describes the data. Stored text is only ever set as text, never as markup.
const element = (id) => document.getElementById(id);
const DATA = JSON.parse(element("data").textContent);

function findText(degree, q) {
  for (let i = 0, at = 0; degree && i < degree.rows.length && at < q; i += 2) {
    at += degree.rows[i];
    if (at === q) return degree.texts[degree.rows[i + 1]];
  }
  return null;
}

/** Each source's row of a pair, with what may be said of it. */
function storedRows(q, n) {
  return DATA.sources.flatMap((source) => {
    const text = findText(source.degrees[n], Number(q));
    if (!text) return [];
    const [first, last] = source.degrees[n].signed ?? [1, 0];
    const signed = first <= q && q <= last;
    return [{ source, text, standing: signed ? "A valid signature vouches that it is the smallest PCN polynomial." : source.standing }];
  });
}

const shellWord = (word) => (/^[\w.+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** The commands that give the same answer, or the polynomial that this page lacks. */
function commands(q, n, field, rows) {
  const word = (number) => (number.value < 2n ** 32n ? number.value : number.spelling);
  const pair = `--q ${word(q)} --n ${word(n)}`;
  const searchable = n.value >= 2n && n.value <= DATA.maxDegree &&
    (field.r === 1n ? q.value < 2n ** 31n : q.value <= DATA.maxPower);
  const existence = `pcn existence ${pair}`;
  if (rows.length) return [`pcn show ${pair} ${rows[0].source.options.map(shellWord).join(" ")}`, existence];
  return searchable ? [existence, `pcn find ${pair}`] : [existence];
}

function origins(rows, text, verified) {
  const lines = rows.map((row) => row.text === text
    ? `From ${row.source.name}.` + (verified ? "" : ` ${row.standing}`)
    : `In ${row.source.name} it is ${row.text.replace(";", " with modulus ")} instead. ${row.standing}`);
  if (verified) {
    lines.unshift("The existence theorem needs this polynomial, so the checker verified it as the " +
      "smallest PCN polynomial when this page was written. The checker is described below.");
  }
  return text ? lines : ["No polynomial is stored in this page."];
}

/** All that the page says of a pair as typed. Throws a Refusal if it names none. */
function answer(typedQ, typedN) {
  const [q, n] = [parseNumber("q", typedQ), parseNumber("n", typedN)];
  if (n.value < 1n) throw new Refusal("n must be at least 1.");
  const field = primePower(q.value);
  const why = argument(DATA, q.value, n.value);
  const verified = DATA.verified[`${q.value},${n.value}`];
  const rows = storedRows(q.value, n.value);
  const text = verified ?? rows[0]?.text ?? "";
  const [polynomial, modulus] = text.split(";");
  let verdict = "Yes, a PCN element exists.";
  if (!field.proved) {
    verdict = "If q is a prime power, which this page cannot prove, a PCN element exists.";
  } else if (why.name === "certificate" && !verified) {
    verdict = "Not established: this pair’s certificate was not verified.";
  }
  return {
    polynomial,
    over: text && `over F_{${q.value}}` + (modulus ? ` = F_{${field.p}}[a]/(${modulus})` : ""),
    origins: origins(rows, text, verified),
    verdict,
    why,
    commands: commands(q, n, field, rows),
  };
}

function tag(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

/** Text in which _{…} and ^{…} become indices and exponents. */
const typeset = (text) => text.split(/([_^]\{[^}]*\})/).map((part, i) =>
  (i % 2 ? tag(part[0] === "_" ? "sub" : "sup", part.slice(2, -1)) : part));

function show() {
  let found = { polynomial: "", over: "", origins: [], why: { reason: "", lines: [] }, commands: [] };
  try {
    found = answer(element("q").value, element("n").value);
  } catch (failure) {
    // Whatever went wrong, the last pair's answer must not stay under this one.
    found.verdict = failure instanceof Refusal ? failure.message : `The look-up failed: ${failure}`;
  }
  element("polynomial").textContent = found.polynomial;
  element("over").replaceChildren(...typeset(found.over));
  element("origin").replaceChildren(...found.origins.map((line) => tag("p", line)));
  element("exists").textContent = found.verdict;
  element("reason").textContent = found.why.reason;
  element("numbers").replaceChildren(...found.why.lines.map((line) => tag("p", ...typeset(line))));
  element("working").hidden = !found.why.lines.length;
  element("working").open = !found.polynomial;
  element("commands").replaceChildren(...found.commands.map((line) => tag("code", line)));
  element("shell").hidden = !found.commands.length;
}

/** What the address gives for q or n, if anything. A + in it is a plus, as in 10^9+7. */
function addressed(id) {
  const value = new RegExp(`[#&]${id}=([^&]*)`).exec(location.hash)?.[1];
  try {
    return value && decodeURIComponent(value);
  } catch {
    return value;
  }
}

function startLookup() {
  const ids = ["q", "n"];
  const [firstN, degree] = Object.entries(DATA.sources[0]?.degrees ?? {})[0] ?? [6, { rows: [2] }];
  const opening = { q: degree.rows[0], n: firstN };
  // The keystrokes of one edit share one entry in the history.
  let editing = false;
  const followAddress = () => {
    editing = false;
    const namesPair = ids.some((id) => addressed(id) !== undefined);
    // Any other address is a section of the page, and leaves the look-up as it is.
    if (namesPair || !location.hash || !element("q").value) {
      for (const id of ids) element(id).value = addressed(id) ?? opening[id];
      show();
    }
    if (namesPair) element("lookup").scrollIntoView({ block: "nearest" });
  };
  element("lookup").addEventListener("input", () => {
    const encoded = (id) => element(id).value.replace(/[^\d^*+,-]+/g, encodeURIComponent);
    history[editing ? "replaceState" : "pushState"](null, "", `#q=${encoded("q")}&n=${encoded("n")}`);
    editing = true;
    show();
  });
  element("lookup").addEventListener("change", () => (editing = false));
  window.addEventListener("hashchange", followAddress);
  element("lookup").hidden = false;
  followAddress();
}

startLookup();
