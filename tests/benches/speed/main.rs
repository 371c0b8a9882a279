//! Times catalan beside its peers in one run, checks that their answers agree, and prints ratios.
//!
//! Names of sections may be given to run only those: `cargo bench --bench speed -- dense sweep`.

mod compile;
mod dense;
mod giants;
mod growth;
mod peer;
#[path = "../common/scaling.rs"]
mod scaling;
mod timing;
mod workloads;

const SECTIONS: [(&str, fn()); 9] = [
    ("words", dense::words),
    ("dense", dense::ordinary),
    ("heavy", dense::heavy),
    ("sweep", dense::sweep),
    ("giants", giants::run),
    ("paper", workloads::run),
    ("growth", growth::run),
    ("threads", growth::threads),
    ("compile", compile::run),
];

fn main() {
    let chosen: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, run) in SECTIONS {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            run();
        }
    }
}
