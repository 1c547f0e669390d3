//! Prints the contract's JSON schema.

use escrow::msg::{ExecuteMsg, InstantiateMsg, QueryMsg};

fn main() {
    let api =
        cosmwasm_schema::generate_api! { instantiate: InstantiateMsg, execute: ExecuteMsg, query: QueryMsg };
    println!("{}", api.render().to_string().expect("a schema is JSON"));
}
