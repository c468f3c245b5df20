// The documents that the page carries: unpack them, pick some, and show one.

const SNIPPET = 320; // characters
const $ = (selector, root = document) => root.querySelector(selector);
const $$ = (selector, root = document) => [...root.querySelectorAll(selector)];
const digits = (count) => count.toLocaleString("en");
const plural = (count, noun) => `${digits(count)} ${noun}${count === 1 ? "" : "s"}`;

function fromBase64(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

async function unpack() {
  const bytes = fromBase64($("#data").textContent);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const data = await new Response(stream).json();
  return { ...data, cut: new Set(data.cut), rows: [...data.ids.keys()] };
}

// A document must have each typed word in its text, or all that is typed as its id.
function rowsWithTyped(data, query, patterns) {
  const id = query.trim();
  const hasAll = (text) => patterns.every((pattern) => nextMatch(pattern, text));
  return data.rows.filter((row) => data.ids[row] === id || hasAll(data.texts[row]));
}

function rowsWithTerm(data, term) {
  let row = 0;
  const rows = term.steps.map((step) => (row += step));
  if (term.parts.length === 1) return rows;
  const pattern = termPattern(term);
  return rows.filter((row) => nextMatch(pattern, data.texts[row]));
}

// The part of a text to show first: its start, unless the first match is further on.
function snippet(text, patterns) {
  if (text.length <= SNIPPET * 1.25) return text;
  const first = Math.min(...patterns.map((pattern) => nextMatch(pattern, text)?.[0] ?? Infinity));
  const start = first > SNIPPET - 60 && first < Infinity ? first - 80 : 0;
  let part = text.slice(start, start + SNIPPET);
  if (start) part = `… ${part.replace(/^\S{0,20}\s|^[\udc00-\udfff]/, "")}`;
  if (start + SNIPPET < text.length) part = `${part.replace(/\s\S{0,20}$|[\ud800-\udbff]$/, "")} …`;
  return part;
}

function linkToCluster(link, number) {
  const card = $(`#cluster-${number}`);
  link.href = `#cluster-${number}`;
  link.style.setProperty("--hue", card.style.getPropertyValue("--hue"));
  link.classList.toggle("none", number === 0);
  $(".badge", link).textContent = number || "–";
  link.title = $("bdi", link).textContent = $(".name", card).textContent;
}

// `view` has the patterns to mark and the cluster on show, if any.
function documentItem(data, row, view) {
  const item = $("#document").content.firstElementChild.cloneNode(true);
  const fill = (selector, wanted, how) => (wanted ? how : (e) => e.remove())($(selector, item));
  const [cluster, second, text] = [data.clusters[row], data.seconds[row], data.texts[row]];

  $(".id", item).append(data.ids[row]);
  fill(".label", data.labels?.[row], (e) => $("bdi", e).append(data.labels[row]));
  fill(".own", view.cluster === null, (e) => linkToCluster(e, cluster));
  fill(".strength", cluster, (e) => e.append((data.strengths[row] / 1000).toFixed(2)));
  fill(".second", cluster && second, (e) => linkToCluster($("a", e), second));
  fill(".reason", !cluster, (e) => e.append($$("#cluster-0 .why")[data.reasons[row]].textContent));

  const short = snippet(text, view.patterns);
  const [body, button, note] = [".text", "button", ".cut"].map((name) => $(name, item));
  const show = (whole) => {
    body.replaceChildren(marked(whole ? text : short, view.patterns));
    body.classList.toggle("whole", whole);
    button.setAttribute("aria-expanded", whole);
    button.textContent = whole ? "Show less" : "Read on";
    note.hidden = !(data.cut.has(row) && (whole || short === text));
  };
  show(false);
  button.hidden = short === text;
  button.addEventListener("click", () => show(!body.classList.contains("whole")));
  return item;
}
