/** The build embeds a WebAssembly file as hexadecimal text, which gzips better than base64. */
declare module '*.wasm' {
  const hex: string;
  export default hex;
}
