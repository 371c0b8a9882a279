//! The compile time that one derive adds.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::timing::{Timed, duration, table};

const TYPES: u32 = 50;

const ATTRIBUTES: [&str; 3] = [
    "#[derive(Clone, Debug, PartialEq)]",
    "#[derive(catalan_core::Catalan)]",
    "#[derive(catalan_core::Catalan)] #[catalan(impl_std)]",
];

pub fn run() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("derive-time");
    let core = Path::new(env!("CARGO_MANIFEST_DIR")).join("../catalan-core");
    let package = "[package]\nname = 'derive-time'\nedition = '2024'\n[workspace]";
    let manifest = format!("{package}\n[dependencies]\ncatalan-core.path = '{}'", core.display());
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    let build = |attributes: &str| {
        let declare = |k| format!("{attributes} pub enum T{k} {{ L, N(Box<Self>, Box<Self>) }}");
        let source = (0..TYPES).map(declare).collect::<Vec<_>>().join("\n");
        let times = (0..3).map(|_| {
            fs::write(folder.join("src/lib.rs"), &source).unwrap();
            let mut cargo = Command::new(env!("CARGO"));
            cargo
                .args(["build", "--quiet", "--target-dir", "target"])
                .env("CARGO_INCREMENTAL", "0")
                .current_dir(&folder);
            Timed::once(|| assert!(cargo.status().unwrap().success())).seconds
        });
        times.fold(f64::INFINITY, f64::min) / f64::from(TYPES)
    };
    let bare = build("");
    table("Debug build time that one type adds", &["attributes", "time"]);
    for attributes in ATTRIBUTES {
        println!("| `{attributes}` | {} |", duration(build(attributes) - bare));
    }
}
