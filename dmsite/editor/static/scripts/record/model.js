// A record's fields as a list of nodes, which the form changes in place.

import { uniqueId } from "../dom.js";
import { session } from "../session.js";

const QUALIFIERS = ["name", "event", "role"];
// These say how to show a value, and are nothing without one.
const MANNERS = [...QUALIFIERS, "label", "display", "public", "reading", "view", "cidf"];
const OWN_TO_ONE_RECORD = ["ContentID", "Number", "Hash", "Signature", "CheckDigit"];

export const isOwn = (tag) => tag.startsWith("{");

export function blank(tag, attributes = {}, readers = {}) {
  const { lang = session.site.language, priority = 0 } = readers;
  const content = { text: "", attributes: { ...attributes }, children: [] };
  return { tag, key: null, uid: uniqueId(), lang, priority, hidden: false, ...content };
}

export const named = (nodes) =>
  nodes.map((node) => ({ ...node, uid: uniqueId(), children: named(node.children) }));

export const everyNode = (nodes) => nodes.flatMap((node) => [node, ...everyNode(node.children)]);

export const qualifiersOf = ({ tag, attributes }) =>
  Object.fromEntries(
    QUALIFIERS.filter((q) => !isOwn(tag) && attributes[q]).map((q) => [q, attributes[q]]),
  );

/** The nodes that say something, as the server takes them. What was never touched is kept. */
export function filled(nodes) {
  return nodes.flatMap(({ touched, ...node }) => {
    const children = filled(node.children);
    const manners = isOwn(node.tag) ? ["public"] : MANNERS;
    const isTold = Object.keys(node.attributes).some((name) => !manners.includes(name));
    const isAsRead = node.key !== null && !touched && !node.children.some((c) => c.key !== null);
    return isAsRead || node.text.trim() || isTold || children.length ? [{ ...node, children }] : [];
  });
}

/** What a node says, wherever it stands in the file. */
export const signature = (node) =>
  JSON.stringify([
    [node.tag, node.text, node.lang, node.priority, node.hidden],
    Object.entries(node.attributes).sort(),
    node.children.map(signature),
  ]);

const unplaced = (node) => ({ ...node, key: null, children: node.children.map(unplaced) });

export const copied = (nodes) => nodes.map(unplaced);

export const duplicated = (nodes) =>
  copied(nodes.filter((n) => !OWN_TO_ONE_RECORD.includes(n.tag)));

/** The nodes that `others` lacks. */
export function without(nodes, others) {
  const left = others.map(signature);
  return nodes.filter((node) => {
    const place = left.indexOf(signature(node));
    if (place >= 0) left.splice(place, 1);
    return place < 0;
  });
}

/** Their version with my changes made again. A field that both changed keeps both values. */
export function combined(base, mine, theirs) {
  const kept = new Set(without(theirs, without(base, mine)));
  const added = copied(without(without(mine, base), without(theirs, base)));
  const replacement = (node) => {
    const place = added.findIndex((each) => each.tag === node.tag);
    return place < 0 ? [] : added.splice(place, 1);
  };
  const nodes = [
    ...theirs.flatMap((node) => (kept.has(node) ? [node] : replacement(node))),
    ...added,
  ];
  const sources = (list) => list.filter((n) => n.tag === "Resource").map((n) => n.attributes.src);
  if (String(sources(base)) === String(sources(mine))) return nodes;
  const rank = (node) => [...sources(mine), node.attributes.src].indexOf(node.attributes.src);
  const pictures = nodes.filter((n) => n.tag === "Resource").sort((a, b) => rank(a) - rank(b));
  return nodes.map((node) => (node.tag === "Resource" ? pictures.shift() : node));
}
