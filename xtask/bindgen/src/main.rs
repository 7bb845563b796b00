//! Runs wasm-bindgen at the version in `Cargo.lock`, so that nobody has to install a matching command.
//! It is a package of its own so that building the page needs none of the training and evaluation tools.

use anyhow::bail;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> anyhow::Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [module, folder] = arguments.as_slice() else { bail!("usage: xtask-bindgen MODULE.wasm FOLDER") };
    Bindgen::new()
        .input_path(module)
        .out_name("core")
        .web(true)?
        .typescript(true)
        // The page hands over the compiled module, so the glue needs no address to load it from.
        .omit_default_module_path(true)
        .remove_producers_section(true)
        .generate(folder)
}
