//! Prints the metadata of the contract that is named as a feature. ink! gathers every event that is linked
//! into a program, so each contract needs a run of its own.

#[cfg(feature = "classic")]
extern crate classic;
#[cfg(feature = "escrow")]
extern crate escrow;
#[cfg(feature = "psp22")]
extern crate psp22;
#[cfg(feature = "psp34")]
extern crate psp34;

extern "Rust" {
    fn __ink_generate_metadata() -> ink::metadata::InkProject;
}

fn main() -> serde_json::Result<()> {
    // SAFETY: `#[ink::contract]` defines this function, with this signature.
    let project = unsafe { __ink_generate_metadata() };
    serde_json::to_writer(std::io::stdout(), &project)
}
