//! The time that derives add to a debug build, now and at the first release.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::timing::{Timed, duration, table};

const RELEASE: &str = "6e2c7dc";
const TYPES: u32 = 50;
const TURNS: usize = 3;

/// A crate that depends on one version of the library.
struct User(PathBuf);

impl User {
    fn new(folder: PathBuf, library: &Path) -> Self {
        let dependency = |name| format!("{name}.path = '{}'\n", library.join(name).display());
        let manifest = "[package]\nname = 'user'\nedition = '2024'\n[workspace]\n[dependencies]\n";
        let dependencies = ["catalan-core", "catalan-instances"].map(dependency).concat();
        fs::create_dir_all(folder.join("src")).unwrap();
        fs::write(folder.join("Cargo.toml"), manifest.to_owned() + &dependencies).unwrap();
        let user = Self(folder);
        user.declare("");
        user
    }

    fn cargo(&self, arguments: &[&str]) -> f64 {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).args(["--quiet", "--target-dir", "target"]);
        cargo.env("CARGO_INCREMENTAL", "0").current_dir(&self.0);
        Timed::once(|| assert!(cargo.status().unwrap().success())).seconds
    }

    /// Seconds for each of many types with these attributes.
    fn declare(&self, attributes: &str) -> f64 {
        let declare = |k| format!("{attributes} pub enum T{k} {{ L, N(Box<Self>, Box<Self>) }}\n");
        fs::write(self.0.join("src/lib.rs"), (0..TYPES).map(declare).collect::<String>()).unwrap();
        self.cargo(&["build"]) / f64::from(TYPES)
    }

    fn rebuild_instances(&self, profile: &str) -> f64 {
        let run =
            |verb| self.cargo(&[verb, "--package", "catalan-instances", "--profile", profile]);
        run("clean");
        run("build")
    }
}

/// The source of the release, if this is a git checkout that has it.
fn unpack(checkout: &Path, folder: &Path) -> Option<PathBuf> {
    let (source, archive) = (folder.join(RELEASE), folder.join("release.tar"));
    fs::create_dir_all(&source).unwrap();
    let succeeds = |command: &mut Command| command.status().is_ok_and(|status| status.success());
    let mut git = Command::new("git");
    (succeeds(git.args(["archive", RELEASE, "--output"]).arg(&archive).current_dir(checkout))
        && succeeds(Command::new("tar").arg("xf").arg(&archive).current_dir(&source)))
    .then_some(source)
}

/// The best time of each user, taking turns.
fn best(users: &[User], work: impl Fn(&User) -> f64) -> Vec<f64> {
    (0..TURNS).fold(vec![f64::INFINITY; users.len()], |best, _| {
        users.iter().zip(best).map(|(user, best)| work(user).min(best)).collect()
    })
}

fn row(name: &str, seconds: &[f64]) {
    let before = match *seconds {
        [now, before] => format!("{} | {:.2}", duration(before), now / before),
        _ => "|".to_owned(),
    };
    println!("| {name} | {} | {before} |", duration(seconds[0]));
}

pub fn run() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("derive-time");
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut users = vec![User::new(folder.join("now"), &checkout)];
    users
        .extend(unpack(&checkout, &folder).map(|source| User::new(folder.join("before"), &source)));

    table("Debug build time", &["what is built", "now", "first release", "ratio"]);
    let bare = best(&users, |user| user.declare(""));
    let one_type = |users: &[User], attributes: &str| {
        let times = best(users, |user| user.declare(attributes));
        let added: Vec<f64> = times.iter().zip(&bare).map(|(time, bare)| time - bare).collect();
        row(&format!("one type with `{}`", attributes.replace("catalan_core::", "")), &added);
    };
    let derive = "#[derive(catalan_core::Catalan)]";
    one_type(&users[..1], "#[derive(Clone, Debug, PartialEq)]");
    one_type(&users, derive);
    one_type(&users, &format!("{derive} #[catalan(impl_std)]"));
    one_type(&users[..1], &format!("{derive} #[catalan(impl_std, impl_num)]"));
    row("`catalan-instances`", &best(&users, |user| user.rebuild_instances("dev")));
    row("the same, optimised", &best(&users, |user| user.rebuild_instances("release")));
}
