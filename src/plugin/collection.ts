import { attempt, LSystemError } from "../grammar/error.js";
import { placeOf } from "../grammar/system.js";
import { quote } from "../grammar/wording.js";
import type { Block } from "../views/block.js";
import { locate, type Press } from "./press.js";
import { report } from "./report.js";
import type { Fence } from "./shield.js";
import { slugOf } from "./slug.js";

/** Eleventy's `page` variable. */
export interface Page {
  readonly inputPath: string;
  readonly url: string | false;
}

/** One member of the collection `lsystems`. */
export interface Entry {
  readonly title: string;
  readonly slug: string;
  readonly caption: string;
  readonly tags: readonly string[];
  /** The block as its author wrote it. */
  readonly text: string;
  /** A complete SVG document. */
  readonly svg: string;
  /** Whether it draws nothing, as a grammar of sentences does. */
  readonly isBlank: boolean;
  readonly page: Page;
  /** The id of its figure on that page. */
  readonly id: string;
  /** Its playground link, if that option is set. */
  readonly editUrl?: string;
}

function gallerySlug({ system }: Block): string | undefined {
  const { title, slug, gallery } = system.settings;
  return title && gallery ? slugOf(slug || title) : undefined;
}

export function figureId(block: Block): string | undefined {
  const slug = gallerySlug(block);
  return slug && `lsystem-${slug}`;
}

/** A block that only counts may be far too large to draw, which matters only once it has a title. */
function figureOf(block: Block): Block["figure"] {
  const figure = attempt(() => block.figure);
  if (!(figure instanceof LSystemError)) return figure;
  if (block.system.settings.show?.includes("figure") ?? true) throw figure;
  throw new LSystemError(
    `${figure.message} The gallery draws every titled block; "gallery: false" leaves it out.`,
    figure,
  );
}

export function fileName({ inputPath }: Pick<Page, "inputPath">): string {
  return inputPath.replace(/^\.\//, "");
}

/** The gallery blocks of the pages, by path and then by line. A bad one is reported and left out. */
export function collect(
  pages: readonly { page: Page; fences: readonly Fence[] }[],
  press: Press,
  onError: (report: string, page: Page, fence: Fence) => void,
): Entry[] {
  const entries: Entry[] = [];
  const claims = new Map<string, string>();
  for (const { page, fences } of pages.toSorted((a, b) => (a.page.inputPath < b.page.inputPath ? -1 : 1))) {
    for (const fence of fences) {
      // A block that does not parse is reported when its page is rendered, if it is.
      const block = attempt(() => press.read(fence.text));
      const slug = block instanceof LSystemError ? undefined : gallerySlug(block);
      if (!slug || block instanceof LSystemError) continue;
      const place = placeOf(block.system, block.system.settings.slug ? "slug" : "title");
      const entry = attempt((): Entry => {
        const rival = claims.get(slug);
        if (rival) {
          const message = `The gallery slug ${quote(slug)} is also claimed by ${rival}. Change a title, or give one block its own "slug" or "gallery: false".`;
          throw new LSystemError(message, place);
        }
        const { title, caption, tags } = block.system.settings;
        const { isBlank } = figureOf(block);
        return {
          title,
          slug,
          caption,
          tags,
          text: fence.text,
          svg: block.figure.svg(),
          isBlank,
          page,
          id: `lsystem-${slug}`,
          editUrl: press.editUrl(fence.text),
        };
      });
      if (entry instanceof LSystemError) onError(report(fileName(page), locate(fence, entry), "error"), page, fence);
      else {
        entries.push(entry);
        claims.set(slug, `${fileName(page)}:${fence.line + place.line}`);
      }
    }
  }
  return entries;
}
