//! `catalan draw`.

use std::fs;

use crate::harness::run;

fn draw(arguments: &[&str]) -> String {
    run(&[&["draw"], arguments].concat()).success()
}

fn attribute(element: &str, name: &str) -> f64 {
    let (_, rest) = element.split_once(&format!(" {name}=\"")).unwrap();
    rest.split('"').next().unwrap().parse().unwrap()
}

#[test]
fn the_multiway_tree_has_a_child_for_each_run_of_bits() {
    // 24 is 11000: three zeros, then two ones.
    assert_eq!(draw(&["24"]), "24\n├─ 2\n│  ├─ 0\n│  └─ 0\n└─ 1\n   └─ 0\n");
    assert_eq!(draw(&["0"]), "0\n");
}

#[test]
fn the_binary_dag_spells_out_a_shared_part_once() {
    // 4 = c(1, 1), and 1 = c(0, 0).
    let outline = draw(&["4", "--view", "binary", "--dag"]);
    assert_eq!(outline, "4\n├─ 1 [1]\n│  ├─ 0\n│  └─ 0\n└─ 1 (see [1])\n");
}

#[test]
fn dot_numbers_the_edges_of_a_dag() {
    // 18 is 10010, so its children are 0, 0, 1, 0.
    let dot = draw(&["18", "--dag", "--format", "dot"]);
    let edges: Vec<_> = dot.lines().filter(|line| line.contains("->")).map(str::trim).collect();
    let expected =
        ["n0 -> n2 [label=\"0,1,3\"];", "n0 -> n1 [label=\"2\"];", "n1 -> n2 [label=\"0\"];"];
    assert_eq!(edges, expected);
}

#[test]
fn boxes_in_an_svg_lie_within_the_picture_and_never_overlap() {
    for number in ["2018", "3^40", "3^120", "2^82589933 - 1", "2^^7 + 2^^5"] {
        for flags in [&[][..], &["--dag"], &["--view=binary"], &["--view=binary", "--dag"]] {
            let svg = draw(&[&[number, "--format=svg"], flags].concat());
            let boxes: Vec<_> = (svg.lines().filter(|line| line.starts_with("<rect")))
                .map(|rect| ["x", "y", "width", "height"].map(|name| attribute(rect, name)))
                .map(|[x, y, width, height]| [x, y, x + width, y + height])
                .collect();
            let (page, boxes) = boxes.split_first().unwrap();
            assert!(boxes.len() > 5);
            for (index, a) in boxes.iter().enumerate() {
                assert!(a[0] >= 0.0 && a[1] >= 0.0 && a[2] <= page[2] && a[3] <= page[3]);
                let is_apart =
                    |b: &[f64; 4]| a[2] < b[0] || b[2] < a[0] || a[3] < b[1] || b[3] < a[1];
                assert!(boxes[..index].iter().all(is_apart), "{number} {flags:?}");
            }
        }
    }
}

#[test]
fn the_name_of_the_file_chooses_the_format() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name).to_str().unwrap().to_owned();
    for (name, start) in [("a.SVG", "<svg"), ("a.gv", "digraph"), ("a.txt", "1\n")] {
        assert_eq!(draw(&["1", "-o", &path(name)]), "");
        assert!(fs::read_to_string(path(name)).unwrap().starts_with(start));
    }
    assert!(run(&["draw", "1", "-o", &path("a.png")]).failure().contains(".png"));
    assert!(run(&["draw", "1", "-o", &path("no/a.svg")]).failure().contains("cannot write"));
}

#[test]
fn a_picture_too_large_to_look_at_is_refused() {
    assert_eq!(draw(&["worst_case(500)"]).lines().count(), 501);
    assert!(run(&["draw", "worst_case(501)"]).failure().contains("more than 500 edges"));
    assert_eq!(draw(&["worst_case(501)", "--max-edges", "501"]).lines().count(), 502);

    assert!(run(&["draw", "var(26, 25)"]).failure().contains("more than 500 edges"));

    let twins = "best_case(31) + best_case(33)";
    assert!(run(&["draw", twins]).failure().contains("with --dag it fits"));
    assert!(draw(&[twins, "--dag"]).contains("(see ["));
}

#[test]
fn a_dash_is_standard_output() {
    assert_eq!(run(&["draw", "1", "-o", "-"]).success(), "1\n└─ 0\n");
}

/// The centres of the circles of a picture.
fn centres(svg: &str) -> Vec<[f64; 2]> {
    let circles = svg.lines().filter(|line| line.starts_with("<circle"));
    circles.map(|circle| ["cx", "cy"].map(|name| attribute(circle, name))).collect()
}

#[test]
fn a_wide_picture_is_legible_at_the_width_of_a_page() {
    let random = run(&["random", "auto", "200", "--seed", "1"]).success();
    for number in [random.trim(), "worst_case(200)", "best_case(200)"] {
        for family in ["full-binary-trees", "plane-trees", "binary-search-trees", "dyck-paths"] {
            let svg = draw(&[number, "--as", family]);
            let scale =
                attribute(&svg, "width") / attribute(svg.split_once("<rect").unwrap().1, "width");
            assert!(attribute(&svg, "width") <= 1600.0, "{family}");
            let line = svg.lines().rfind(|line| line.starts_with("<polyline")).unwrap();
            assert!(scale * attribute(line, "stroke-width") >= 2.0, "{family}");
            let caption = svg.lines().rfind(|line| line.starts_with("<text")).unwrap();
            assert!(scale * attribute(caption, "font-size") >= 11.0, "{family}");
        }
    }
}

#[test]
fn a_packed_tree_is_narrow_and_keeps_its_vertices_apart() {
    for seed in ["1", "2", "3"] {
        let number = run(&["random", "auto", "200", "--seed", seed]).success();
        for (family, vertices) in [("full-binary-trees", 401), ("binary-search-trees", 200)] {
            let centres = centres(&draw(&[number.trim(), "--as", family]));
            assert_eq!(centres.len(), vertices);
            for (index, a) in centres.iter().enumerate() {
                // Side by side, the leaves or the keys would take 4,400 pixels.
                assert!(a[0] < 2200.0);
                assert!(centres[..index].iter().all(|b| (a[0] - b[0]).hypot(a[1] - b[1]) > 21.0));
            }
        }
    }
}
