"use strict";
// Lookup.java describes the data. Stored text is only ever set as text, never as markup.
const element = (id) => document.getElementById(id);

function findRow(degree, q) {
  for (let i = 0, at = 0; i < degree.rows.length && at < q; i += 2) {
    at += degree.rows[i];
    if (at === q) return degree.texts[degree.rows[i + 1]].split(";");
  }
  return null;
}

// The prime of which q is a power, or 0.
function characteristic(q) {
  let p = 2;
  while (q % p !== 0 && p * p <= q) p++;
  if (q % p !== 0) p = q;
  let rest = q;
  while (rest > 1 && rest % p === 0) rest /= p;
  return q > 1 && rest === 1 ? p : 0;
}

// The polynomial, if there is one, and a remark.
function answer(degrees, typedQ, typedN) {
  const power = /^\s*(\d+)\s*(?:(?:\^|\*\*)\s*(\d+)\s*)?$/.exec(typedQ);
  if (!power || !/^\s*\d+\s*$/.test(typedN)) {
    return ["", "Type q as 343 or 7^3, and n as a number."];
  }
  const q = Math.round(Number(power[1]) ** Number(power[2] ?? 1));
  const n = Number(typedN);
  if (!(q < 2 ** 31) || n < 2 || n > 1024) {
    return ["", "q must be below 2^31, and n from 2 to 1024."];
  }
  const p = characteristic(q);
  if (!p) return ["", `${q} is not a prime power.`];
  const degree = degrees[n];
  const row = degree && findRow(degree, q);
  if (!row) return ["", `Not stored. To compute it: pcn find --q ${q} --n ${n}`];
  const field = row[1] ? `F_${q} = F_${p}[a]/(${row[1]})` : `F_${q}`;
  const signed = degree.signed && degree.signed[0] <= q && q <= degree.signed[1];
  const standing = signed ? "Signed as the smallest PCN polynomial." : "A claim, not established here.";
  return [row[0], `Over ${field}. ${standing}`];
}

function startLookup(degrees) {
  const show = () => {
    [element("polynomial").textContent, element("remark").textContent] =
      answer(degrees, element("q").value, element("n").value);
  };
  // report.html#q=343&n=10 opens at that pair.
  const followLink = () => {
    const link = new URLSearchParams(location.hash.slice(1));
    for (const id of ["q", "n"]) element(id).value = link.get(id) ?? element(id).value;
    show();
  };
  const first = Object.keys(degrees)[0];
  element("n").value = first ?? "";
  element("q").value = first ? degrees[first].rows[0] : "";
  element("lookup").addEventListener("input", show);
  window.addEventListener("hashchange", followLink);
  element("lookup").hidden = false;
  followLink();
}

if (element("data")) startLookup(JSON.parse(element("data").textContent));
