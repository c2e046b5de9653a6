//! The integration tests, in one binary so that they link once.

mod areas;
mod checking_scene;
mod clipping;
mod command_line;
mod conveniences;
mod cover;
mod curves;
mod engraver;
mod fields;
mod files;
mod fuzz;
mod growing;
mod heights;
mod import;
mod l_systems;
mod line_effects;
mod machine_files;
mod machines;
mod macros;
mod meshes;
#[cfg(feature = "models")]
mod models;
mod mushroom_forms;
mod mushroom_plates;
mod mushroom_recipes;
mod mushrooms;
mod new_crate;
mod optimizer;
mod oracle;
mod outlines;
mod palettes;
#[cfg(feature = "photos")]
mod photos;
#[cfg(all(unix, feature = "serial"))]
mod plotting;
mod polylines;
#[cfg(feature = "models")]
mod posing;
mod random;
mod recipes;
mod release;
mod roots;
#[cfg(all(unix, feature = "serial"))]
mod setting_up;
mod shading;
mod sketches;
mod snapshots;
mod space;
mod species_files;
mod species_keys;
mod spores;
mod stage;
mod structure;
#[cfg(feature = "studio")]
mod studio;
mod sweeps;
mod terrain;
mod text;
mod tool;
mod trees;
mod true_tone;
mod turtle;
mod units;
mod vine;
mod visibility;
mod vistas;
#[cfg(all(unix, feature = "serial"))]
mod wire;
