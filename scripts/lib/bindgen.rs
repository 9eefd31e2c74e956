//! The part of wasm-bindgen's command that the build uses. It compiles in a fraction of the time of the whole.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["--version"] => println!("wasm-bindgen {}", env!("CARGO_PKG_VERSION")),
        ["--target=web", "--omit-default-module-path", "--remove-name-section", "--out-dir", folder, input] => {
            Bindgen::new()
                .input_path(input)
                .web(true)?
                .typescript(true)
                .omit_default_module_path(true)
                .remove_name_section(true)
                .generate(folder)?;
        }
        _ => return Err("this takes only the arguments that scripts/lib/modules.js passes".into()),
    }
    Ok(())
}
