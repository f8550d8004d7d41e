/** The functions of wasm/bindings.cpp. */
export interface Core {
  version(): string;
  calculate(request: string): string;
  flame(request: string): string;
  purge(request: string): string;
  convert(request: string): string;
  tube(request: string): string;
  ventilate(request: string): string;
  browse(request: string): string;
  browseCsv(request: string): string;
  suggest(utf8: Uint8Array, most: number): string;
  presets(): string;
  accuracy(): string;
  analysis(utf8: Uint8Array): string;
  analysisWithOptions(bytes: Uint8Array, options: string): string;
  columns(bytes: Uint8Array, options: string): string;
  csv(rows: string): string;
  batchOpen(bytes: Uint8Array, defaults: string): string;
  batchNext(id: number, mostRows: number): string;
  batchClose(id: number): void;
  heapBytesInUse(): number;
}
