/** A program that uses all of the released C++ interface still compiles and links. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";

import { readTable } from "../command/run";

const LIBRARY = "build/native/core/libflamlim.a";

/** A function that makes the call, so that the linker has to find what it calls. */
function caller(index: number, types: string[], call: (args: string[]) => string): string {
  const [result = "", ...parameters] = types;
  const declared = parameters.map((type, place) => `std::type_identity_t<${type}> a${place}`);
  const args = parameters.map((_, place) => `std::forward<decltype(a${place})>(a${place})`);
  return `${result} use_${index}(${declared.join(", ")}) { return ${call(args)}; }`;
}

function assertSameType(actual: string, released: string): string {
  return `static_assert(std::is_same_v<${actual}, ${released}>);`;
}

function useOf(kind: string, name: string, types: string[], index: number): string[] {
  const neighbours = types.slice(1).map((member, place) => [types[place] ?? "", member] as const);
  switch (kind) {
    case "function":
    case "constructor":
      return [caller(index, types, (args) => `flamlim::${name}(${args.join(", ")})`)];
    case "method":
      return [caller(index, types, ([self = "", ...args]) => `${self}.${name}(${args.join()})`)];
    case "field":
    case "constant":
      return [assertSameType(`decltype(${name})`, types.join())];
    case "alias":
      return [assertSameType(name, types.join())];
    case "order":
      return neighbours.map(
        ([before, after]) =>
          `static_assert(offsetof(${name}, ${before}) < offsetof(${name}, ${after}));`,
      );
    case "enum":
      return types.map((member) => `static_assert(sizeof(${name}::${member}) > 0);`);
    case "template":
      return [`using flamlim::${name};`];
    default:
      throw new Error(`The list has a row of the unknown kind ${kind}.`);
  }
}

function program(): string {
  const rows = ["1.0", "1.1"].flatMap((release) => readTable(`tests/release/cpp-${release}.tsv`));
  const headers = rows.filter(({ kind }) => kind === "header");
  assert.equal(headers.length, 62);
  const uses = rows
    .filter(({ kind }) => kind !== "header")
    .flatMap(({ kind = "", name = "", types = "" }, index) =>
      useOf(kind, name, types.split(";"), index),
    );
  return [
    ...headers.map(({ name = "" }) => `#include <${name}>`),
    "namespace user {",
    "using namespace flamlim;",
    ...uses,
    "}",
    "int main() {}\n",
  ].join("\n");
}

test("every header, function, field and constant of each release is there", () => {
  mkdirSync("build/release-check", { recursive: true });
  const source = "build/release-check/user.cpp";
  writeFileSync(source, program());
  const flags = ["-std=c++20", "-w", "-Icore/include", "-o", "build/release-check/user"];
  const compiled = spawnSync(process.env.CXX ?? "c++", [...flags, source, LIBRARY], {
    encoding: "utf8",
  });
  assert.equal(compiled.status, 0, compiled.stderr);
});
