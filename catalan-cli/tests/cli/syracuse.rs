//! `catalan syracuse`.

use std::fs;

use crate::harness::run;

#[test]
fn the_orbit_is_that_of_collatz_on_odd_numbers_and_stops_at_zero() {
    let mut rows = vec!["step,value".to_owned()];
    let odd = std::iter::successors(Some(27u64), |&n| {
        (n > 1).then(|| (3 * n + 1) >> (3 * n + 1).trailing_zeros())
    });
    rows.extend(odd.enumerate().map(|(step, n)| format!("{step},{}", n / 2)));
    assert_eq!(run(&["syracuse", "13", "--csv"]).success(), rows.join("\n") + "\n");
}

#[test]
fn catsizes_along_the_twin_towers_are_the_papers() {
    let twins = "best_case(101) + best_case(103)";
    let table = run(&["syracuse", twins, "--steps", "1", "--catsize"]).success();
    assert_eq!(table, "step  catsize\n   0  10206\n   1  10500\n");
}

fn plot(arguments: &[&str]) -> Vec<(f64, f64)> {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("orbit.svg");
    run(&[&["syracuse", "--plot", file.to_str().unwrap()], arguments].concat()).success();
    let svg = fs::read_to_string(file).unwrap();
    let (_, line) = svg.rsplit_once("points=\"").unwrap();
    let points =
        line.split('"').next().unwrap().split(' ').map(|point| point.split_once(',').unwrap());
    points.map(|(x, y)| (x.parse().unwrap(), y.parse().unwrap())).collect()
}

#[test]
fn the_plot_rises_and_falls_with_the_bitsizes() {
    // 3, 5, 8, 6, 2, 0 have 2, 3, 4, 3, 2, 0 bits.
    let heights: Vec<_> = plot(&["3"]).into_iter().map(|(_, y)| (364.0 - y) / 77.0).collect();
    assert_eq!(heights, [2.0, 3.0, 4.0, 3.0, 2.0, 0.0]);
}

#[test]
fn a_long_plot_is_thinned_and_keeps_its_order() {
    let points = plot(&["2^5000 - 1", "--steps", "12000", "--to", "hex"]);
    assert!((2000..=8192).contains(&points.len()), "{}", points.len());
    assert!(points.is_sorted_by_key(|&(x, _)| x));
}

#[test]
fn a_size_beyond_any_axis_is_refused() {
    let outcome = run(&["syracuse", "2^^9", "--plot", "never-written.svg"]);
    assert!(outcome.status == Some(1) && outcome.stderr.contains("--catsize"), "{outcome:?}");
}

#[test]
fn a_plot_goes_to_an_svg_file_or_to_standard_output() {
    let svg = run(&["syracuse", "3", "--plot", "-"]).success();
    assert!(svg.starts_with("<svg") && svg.ends_with("</svg>\n"));
    assert!(run(&["syracuse", "3", "--plot", "a.png"]).failure().contains("a .png file"));
    assert!(run(&["syracuse", "3", "--plot", "no/folder.svg"]).failure().contains("cannot write"));
}
