//! Comparing frames with the golden model.

use hdl_gen_sim::{Complex64, ErrorStats, GoldenCore, Sample};
use hdl_gen_spec::{Description, FrameSettings};
use serde::{Serialize, Serializer, ser::SerializeStruct};

use crate::Pattern;

/// The observed error against the golden model.
#[derive(Clone, Debug, PartialEq)]
pub struct Accuracy {
    /// Over every frame: the source of the worst error.
    pub all: ErrorStats,
    /// Over the frames of uniform noise, so that RMS, mean and SQNR do not depend on the mix of patterns.
    /// The histogram reaches to `max_error`.
    pub noise: ErrorStats,
}

impl Accuracy {
    pub(crate) fn new(description: &Description) -> Self {
        let empty = ErrorStats::of(description);
        Self { all: empty.clone(), noise: empty }
    }

    pub(crate) fn add(&mut self, pattern: Pattern, actual: &[Sample], exact: &[Complex64]) {
        self.all.add(actual, exact);
        if pattern == Pattern::Noise {
            self.noise.add(actual, exact);
        }
    }

    /// The largest error of a real or imaginary output, in LSB.
    pub fn worst(&self) -> f64 {
        self.all.worst().error
    }
}

impl Serialize for Accuracy {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Accuracy", 5)?;
        fields.serialize_field("frames", &self.all.frames())?;
        fields.serialize_field("worst", &self.worst())?;
        fields.serialize_field("rms", &self.noise.rms())?;
        fields.serialize_field("mean", &self.noise.mean())?;
        fields.serialize_field("sqnr_db", &self.noise.sqnr_db())?;
        fields.end()
    }
}

/// The golden model of one core, kept while the settings stay the same.
#[derive(Clone, Debug)]
pub(crate) struct Reference<'a> {
    description: &'a Description,
    latest: Option<(FrameSettings, GoldenCore)>,
}

impl<'a> Reference<'a> {
    pub fn new(description: &'a Description) -> Self {
        Self { description, latest: None }
    }

    pub fn at(&mut self, settings: &FrameSettings) -> &GoldenCore {
        self.latest.take_if(|(kept, _)| kept != settings);
        &self.latest.get_or_insert_with(|| (settings.clone(), GoldenCore::new(self.description, settings))).1
    }
}
