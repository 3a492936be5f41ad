//! Builds the WebAssembly and the page for the command to embed, so that `cargo run` is all the
//! set-up there is.

#[cfg(feature = "app")]
mod app;

fn main() {
    println!("cargo::rerun-if-changed=build");
    #[cfg(feature = "app")]
    if let Err(error) = app::build() {
        eprintln!("Could not build Solarium's page: {error:#}");
        std::process::exit(1);
    }
}
