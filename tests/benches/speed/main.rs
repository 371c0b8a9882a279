//! Times catalan beside its peers in one run, checks that their answers agree, and prints ratios.
//!
//! Names of sections may be given to run only those: `cargo bench --bench speed -- dense sweep`.

mod dense;
mod giants;
#[cfg(feature = "against-gmp")]
mod gmp;
mod growth;
mod long;
mod peer;
#[path = "../common/scaling.rs"]
mod scaling;
mod source;
mod timing;
mod workloads;

const SECTIONS: &[(&str, fn())] = &[
    ("words", dense::words),
    ("dense", dense::ordinary),
    ("heavy", dense::heavy),
    ("sweep", dense::sweep),
    #[cfg(feature = "against-gmp")]
    ("gmp", gmp::ordinary),
    #[cfg(feature = "against-gmp")]
    ("avx2", gmp::avx2),
    #[cfg(feature = "against-gmp")]
    ("whole", gmp::whole),
    ("cores", long::cores),
    ("watched", long::watched),
    ("rank", long::rank),
    ("giants", giants::run),
    ("paper", workloads::run),
    ("growth", growth::run),
    ("threads", growth::threads),
];

fn main() {
    let chosen: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    #[cfg(feature = "against-gmp")]
    if gmp::run_as_child(&chosen) {
        return;
    }
    let one_core = long::one_core();
    for &(name, run) in SECTIONS {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            if name == "cores" { run() } else { one_core.install(run) }
        }
    }
}
