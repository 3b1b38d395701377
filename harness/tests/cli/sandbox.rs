//! An empty directory to run glvet in.

#[path = "../common/libraries.rs"]
mod libraries;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

pub use libraries::library;

pub struct Sandbox(TempDir);

pub struct Ran {
    pub code: i32,
    /// Standard output, then standard error.
    pub text: String,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        Self {
            code: output.status.code().unwrap(),
            text,
        }
    }
}

impl Ran {
    #[track_caller]
    pub fn assert_says(&self, code: i32, part: &str) {
        let text = &self.text;
        assert_eq!(self.code, code, "{text}");
        assert!(text.contains(part), "no {part} in {text}");
    }
}

impl Sandbox {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Writes the profile `bad.yaml` for the misbehaving library.
    pub fn misbehave(&self, environment: &str) {
        let library = library("glvet_misbehaving");
        self.write(
            "bad.yaml",
            format!("library: {library:?}\nenvironment: {{{environment}}}\n"),
        );
    }

    /// Writes the profile `bad.yaml` for the reference with one planted bug.
    pub fn plant(&self, bug: &str) {
        let (layer, host) = (library("glvet_faults"), library("glvet_reference"));
        let environment = format!("{{GLVET_FAULTS_HOST: {host:?}, GLVET_FAULTS_BUG: {bug}}}");
        self.write(
            "bad.yaml",
            format!("library: {layer:?}\nenvironment: {environment}\n"),
        );
    }

    pub fn command(&self, args: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_glvet"));
        command
            .current_dir(&self.0)
            .args(args.split(' '))
            .env("NO_COLOR", "1");
        command
    }

    pub fn glvet(&self, args: &str) -> Ran {
        self.command(args).output().unwrap().into()
    }

    pub fn results(&self) -> serde_json::Value {
        self.results_of("bad")
    }

    pub fn results_of(&self, driver: &str) -> serde_json::Value {
        serde_json::from_slice(&fs::read(self.path(&format!("out/{driver}.json"))).unwrap())
            .unwrap()
    }

    pub fn statuses(&self) -> String {
        let results = self.results();
        let statuses = results["cases"]
            .as_array()
            .unwrap()
            .iter()
            .map(|case| case["status"].as_str().unwrap());
        statuses.collect::<Vec<_>>().join(" ")
    }
}
