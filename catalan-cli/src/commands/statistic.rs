//! `catalan statistic` and `catalan map`.

use catalan_calc::Notation;
use catalan_instances::dyck;
use clap::Args;

use super::families::print_definitions;
use super::objects::{Given, Paragraphs};
use crate::failure::Failure;
use crate::values::{Statistics, map, notation, statistics};

/// Print a statistic of objects, such as their area, one a line
#[derive(Args)]
#[command(after_help = "\
A statistic belongs to the object's Dyck word: the peaks of a permutation are not those of its entries.

Examples:
  catalan statistic
  catalan statistic area dyck-paths '[1, 1, 0, 1, 0, 0]'
  catalan random plane-trees 1000 --count 5 | catalan statistic height,strahler plane-trees")]
pub(crate) struct Statistic {
    /// The statistic, or several with commas between; with none, list them
    #[arg(value_name = "NAME", requires = "notation", hide_possible_values = true)]
    #[arg(value_parser = statistics())]
    statistics: Option<Statistics>,

    /// A family, `parens` or a number form; `catalan families` lists the families
    #[arg(value_name = "FAMILY", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = notation())]
    notation: Option<Notation>,

    #[command(flatten)]
    objects: Given,
}

impl Statistic {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let Some((statistics, notation)) = self.statistics.zip(self.notation) else {
            let all = dyck::Statistic::all().iter();
            return print_definitions(all.map(|known| (known.name(), known.definition())));
        };
        self.objects.answer_paths(notation, |path| {
            let values = statistics.iter().map(|each| each.of(path).map(|value| value.to_string()));
            Ok(values.collect::<Result<Vec<_>, _>>()?.join(" "))
        })
    }
}

/// Print the images of objects under a map, such as zeta, one a line
#[derive(Args)]
#[command(after_help = "\
A map acts on the object's Dyck word, and gives an object of the same family and size.

Examples:
  catalan map
  catalan map kreweras noncrossing-partitions '{{1, 3}, {2}}'
  catalan map promotion noncrossing-matchings '[(1, 6), (2, 5), (3, 4)]' --orbit")]
pub(crate) struct Map {
    /// The map; with none, list them
    #[arg(value_name = "NAME", requires = "notation", hide_possible_values = true)]
    #[arg(value_parser = map())]
    name: Option<dyck::Map>,

    /// A family, `parens` or a number form; `catalan families` lists the families
    #[arg(value_name = "FAMILY", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = notation())]
    notation: Option<Notation>,

    #[command(flatten)]
    objects: Given,

    /// Print each object and its images in turn until one would repeat, with a blank line between
    /// orbits
    #[arg(long, requires = "name")]
    orbit: bool,
}

impl Map {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let Some((map, notation)) = self.name.zip(self.notation) else {
            let all = dyck::Map::all().iter();
            return print_definitions(all.map(|known| (known.name(), known.definition())));
        };
        let mut orbits = Paragraphs::default();
        self.objects.answer_paths(notation, |path| {
            if !self.orbit {
                return notation.write_path(&map.apply(path)?);
            }
            let lines = map.orbit(path)?.into_iter().map(|image| notation.write_path(&image));
            Ok(orbits.next(&lines.collect::<Result<Vec<_>, _>>()?))
        })
    }
}
