// Cuts a notebook into slides once its formulas are typeset and their heights are known.
"use strict";

const [WIDTH, HEIGHT, ROOM] = [1280, 720, 660];
const main = document.querySelector("main");
const isHeading = (block) => block?.matches("h1, h2, h3");

/** Paragraphs, list items, code and outputs: the pieces that a slide may begin with. */
function blocks() {
  const found = main.querySelectorAll(".text_cell_render, .input, .output_area");
  return [...found].flatMap((part) => {
    if (!part.matches(".text_cell_render")) return [part];
    return [...part.childNodes].flatMap((node) => {
      if (node.nodeType === Node.ELEMENT_NODE) return node.matches("ol, ul") ? items(node) : [node];
      if (node.nodeType !== Node.TEXT_NODE || !node.textContent.trim()) return [];
      const paragraph = document.createElement("p");
      paragraph.append(node);
      return [paragraph];
    });
  });
}

function items(list) {
  return [...list.children].map((item, index) => {
    const single = list.cloneNode(false);
    if (list.matches("ol")) single.start = list.start + index;
    single.style.margin = "0.3em 0";
    single.append(item);
    return single;
  });
}

/** A heading starts a slide, and so does a block that would not fit. */
function paginate() {
  const pieces = blocks();
  main.replaceChildren();
  let slide;
  for (const block of pieces) {
    const afterHeading = isHeading(slide?.lastElementChild);
    if (!slide || (isHeading(block) && !afterHeading)) slide = newSlide();
    slide.append(block);
    if (slide.offsetHeight > ROOM && slide.children.length > 1 && !afterHeading) {
      const full = slide;
      slide = newSlide();
      slide.append(block);
      bringLeadIn(full, slide);
    }
  }
  let title = "";
  for (const section of main.children) {
    const first = section.firstChild.firstElementChild;
    if (isHeading(first)) title = first.textContent;
    else section.dataset.title = title;
    shrinkToFit(section.firstChild);
  }
}

/** Keeps an output with its code, and a formula or a list with the sentence that leads to it. */
function bringLeadIn(full, slide) {
  const [lead, block] = [full.lastElementChild, slide.firstElementChild];
  const formula = block.querySelector(":scope > mjx-container[display]");
  const belongs = block.matches(".output_area")
    ? lead.matches(".input")
    : lead.matches("p") && (formula || block.matches("ol, ul"));
  if (!belongs || !lead.previousElementSibling || isHeading(lead.previousElementSibling)) return;
  slide.prepend(lead);
  if (slide.offsetHeight > ROOM) full.append(lead);
}

function newSlide() {
  return main.appendChild(document.createElement("section")).appendChild(document.createElement("div"));
}

/** What is still too tall at half size scrolls instead. */
function shrinkToFit(slide) {
  if (slide.offsetHeight > ROOM) slide.style.zoom = Math.max(0.5, ROOM / slide.offsetHeight);
}

function present() {
  const slides = [...main.children];
  const footer = document.body.appendChild(document.createElement("footer"));
  footer.innerHTML = '<button aria-label="Back">←</button><span></span><button aria-label="Next">→</button>';
  let current = 0;
  const show = (index) => {
    current = Math.min(Math.max(index, 0), slides.length - 1);
    slides.forEach((slide, i) => (slide.hidden = i !== current));
    footer.children[1].textContent = `${current + 1} / ${slides.length}`;
    history.replaceState(null, "", `#${current + 1}`);
  };
  const follow = () => {
    const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    show(target ? slides.indexOf(target.closest("section")) : (Number(location.hash.slice(1)) || 1) - 1);
  };
  const fit = () => main.style.setProperty("--scale", Math.min(innerWidth / WIDTH, innerHeight / HEIGHT));
  const moves = { ArrowRight: 1, PageDown: 1, " ": 1, ArrowLeft: -1, PageUp: -1, Home: -Infinity, End: Infinity };
  addEventListener("keydown", (event) => {
    if (event.key in moves && !event.altKey && !event.metaKey) {
      event.preventDefault();
      show(current + moves[event.key]);
    }
  });
  footer.firstChild.onclick = () => show(current - 1);
  footer.lastChild.onclick = () => show(current + 1);
  addEventListener("hashchange", follow);
  addEventListener("resize", fit);
  fit();
  follow();
}

addEventListener("load", async () => {
  await MathJax.startup.promise;
  paginate();
  present();
});
