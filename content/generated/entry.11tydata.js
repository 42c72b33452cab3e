export default {
  eleventyComputed: {
    title: ({ entry }) => entry?.title,
    description: ({ entry }) => entry?.caption || "An L-system, with its grammar and its generations.",
  },
};
