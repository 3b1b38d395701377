//! JSON Schemas of the YAML files, for editors. They check shape; `glvet check` checks the rest.

mod cases;

use glvet_drivers::Profile;
use schemars::generate::SchemaSettings;

use crate::expectations;

#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum FileKind {
    /// A file of cases
    Cases,
    /// spec.yaml
    Spec,
    /// A driver's profile
    Profile,
    /// Known deviations
    Expectations,
}

impl FileKind {
    /// In draft 7, which every editor reads.
    pub fn schema(self) -> String {
        let generator = SchemaSettings::draft07().into_generator();
        let schema = match self {
            Self::Cases => generator.into_root_schema_for::<cases::CaseFile>(),
            Self::Spec => generator.into_root_schema_for::<cases::SpecFile>(),
            Self::Profile => generator.into_root_schema_for::<Profile>(),
            Self::Expectations => generator.into_root_schema_for::<expectations::Content>(),
        };
        serde_json::to_string_pretty(&schema).expect("a schema is JSON") + "\n"
    }
}
