//! The peak memory of giants. Counting slows the allocator, so nothing is timed here.

mod growth;

#[expect(clippy::cast_precision_loss)]
fn main() {
    println!("\nPeak heap at ten times the size\n");
    println!("| work | size | MB | at ten times | growth |\n|---|---|---|---|---|");
    for (name, size, work) in growth::CASES {
        // Past 32 MB the library asks the allocator for headroom, which would be counted here.
        let size = size.min(1000);
        let [small, large] = [size, 10 * size]
            .map(|size| allocation_counter::measure(|| work(size)).bytes_max as f64 / 1e6);
        println!("| {name} | {size} | {small:.2} | {large:.1} | {:.1} |", large / small);
    }
}
