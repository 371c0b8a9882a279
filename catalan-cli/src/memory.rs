//! How much memory this machine can give.
//!
//! Linux promises more than it has, and then kills the process that takes it up on that. Elsewhere
//! the files are absent, and the library finds out by asking for the memory.

use std::fs;

/// The limits of a container, in both versions of control groups.
const CONTAINER_LIMITS: [&str; 2] =
    ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"];

/// The bytes that numbers may take, which leaves an eighth for all else.
pub(crate) fn available() -> Option<u64> {
    let free = fs::read_to_string("/proc/meminfo").ok().and_then(|text| free_bytes(&text));
    let limit = |path| fs::read_to_string(path).ok()?.trim().parse::<u64>().ok();
    CONTAINER_LIMITS.into_iter().filter_map(limit).chain(free).min().map(|bytes| bytes / 8 * 7)
}

fn free_bytes(meminfo: &str) -> Option<u64> {
    let kilobytes = |key| {
        let value = meminfo.lines().find_map(|line| line.strip_prefix(key))?;
        value.split_whitespace().next()?.parse::<u64>().ok()
    };
    Some(1024 * (kilobytes("MemAvailable:")? + kilobytes("SwapFree:").unwrap_or(0)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn free_memory_includes_swap() {
        let meminfo = "MemTotal:  900 kB\nMemAvailable:  300 kB\nSwapFree:  20 kB\n";
        assert_eq!(super::free_bytes(meminfo), Some(320 * 1024));
    }
}
