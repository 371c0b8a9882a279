//! What the derive costs: an arena against a boxed tree, and compile time.
//!
//! Name one section to run only that: `cargo bench --bench derive -- arena`.

mod arena;
mod compile;
#[expect(dead_code, reason = "shared with the benchmark `speed`")]
#[path = "../speed/timing.rs"]
mod timing;

fn main() {
    let chosen = std::env::args().skip(1).find(|word| !word.starts_with('-'));
    for (name, run) in [("arena", arena::run as fn()), ("compile", compile::run)] {
        if chosen.as_ref().is_none_or(|chosen| chosen == name) {
            run();
        }
    }
}
