// All that the package uses of Node. Its own types would let the browsers' files use more.
declare module "node:fs" {
    export function readFileSync(file: URL): Uint8Array<ArrayBuffer>;
}
