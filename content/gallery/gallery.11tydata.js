export default {
  kind: "family",
  section: "gallery",
  // The addresses under /gallery/ belong to the entries.
  permalink: ({ page }) => `/families/${page.fileSlug}/`,
};
