export default { layout: "chapter.njk", kind: "chapter" };
