// Prints the seconds that the compiled loader's first call takes. This is JavaScript so that no type stripping warms Node up.
const { load } = await import(new URL('../dist/eo-loader/load.js', import.meta.url).href);
const start = performance.now();
load({ sources: process.argv.slice(2) });
const seconds = (performance.now() - start) / 1000;
console.log(String(seconds));
