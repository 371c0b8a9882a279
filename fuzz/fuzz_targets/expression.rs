//! The calculator answers or refuses any line, and reads back each number that it prints.
#![no_main]

libfuzzer_sys::fuzz_target!(|line: &str| {
    if let Ok(Some(answer)) = catalan_fuzz::confined(|| catalan_fuzz::evaluate(line))
        && answer != "true"
        && answer != "false"
    {
        assert_eq!(catalan_fuzz::evaluate(&answer), Ok(Some(answer)));
    }
});
