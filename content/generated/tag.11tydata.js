import { tagsOf } from "../../dist/site/gallery.js";

export default {
  pagination: { data: "collections.lsystems", before: tagsOf, size: 1, alias: "tag", addAllPagesToCollections: true },
  eleventyComputed: {
    title: ({ tag }) => `Tagged “${tag?.title}”`,
    description: ({ tag }) => `The L-systems in the gallery that are tagged “${tag?.title}”.`,
  },
};
