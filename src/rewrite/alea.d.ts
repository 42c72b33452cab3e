// seedrandom's main file would pull all its generators, and node:crypto, into the browser.
declare module "seedrandom/lib/alea.js" {
  export default function alea(seed: string): () => number;
}
