//! The flags of the commands that a report tells its reader to run.

use std::path::Path;

use crate::text::shell_word;

pub(crate) fn flag(name: &str, path: &Path) -> String {
    format!("--{name} {}", shell_word(&path.to_string_lossy()))
}

/// The flags that select the same driver, cases and expectations again.
pub(crate) fn rerun_flags(
    driver: &str,
    cases: Option<&Path>,
    expectations: Option<&Path>,
) -> String {
    let paths = [("cases", cases), ("expectations", expectations)].into_iter();
    paths
        .filter_map(|(name, path)| Some(flag(name, path?)))
        .fold(driver.into(), |flags, flag| format!("{flags} {flag}"))
}

/// Those of [`rerun_flags`] that `glvet repro` takes. A results file keeps them all as one text.
pub(super) fn repro_flags(rerun_flags: &str) -> Option<String> {
    let words = shlex::split(rerun_flags)?;
    let pair = words.windows(2).find(|pair| pair[0] == "--cases")?;
    Some(flag("cases", Path::new(&pair[1])))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repro_takes_the_cases_of_a_run_and_no_other_flag() {
        let driver = flag("egl", Path::new("a --cases b"));
        let of = |cases: Option<&str>| {
            let known = Some(Path::new("known.yaml"));
            repro_flags(&rerun_flags(&driver, cases.map(Path::new), known))
        };
        assert_eq!(of(None), None);
        assert_eq!(of(Some("mine")).unwrap(), "--cases mine");
        assert_eq!(
            of(Some("c --expectations d")).unwrap(),
            "--cases 'c --expectations d'"
        );
    }

    #[test]
    fn a_flag_without_a_value_does_not_hide_the_cases() {
        let flags = rerun_flags("--driver angle --layer", Some(Path::new("mine")), None);
        assert_eq!(repro_flags(&flags).unwrap(), "--cases mine");
    }
}
