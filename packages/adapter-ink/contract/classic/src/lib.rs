//! A contract with the interface of the escrow that ink! tutorials teach, to test the `classic` dialect on.
//! It keeps that interface's quirks: either party can cancel at any time, and again; a first approval is silent.
#![cfg_attr(not(feature = "std"), no_std, no_main)]

#[ink::contract]
mod classic {
    use ink::storage::Mapping;

    #[derive(PartialEq)]
    #[ink::scale_derive(Encode, Decode, TypeInfo)]
    #[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
    pub enum State {
        Created,
        Funded,
        Completed,
        Canceled,
    }

    #[ink::scale_derive(Encode, Decode, TypeInfo)]
    #[cfg_attr(feature = "std", derive(ink::storage::traits::StorageLayout))]
    pub struct Escrow {
        buyer: AccountId,
        seller: AccountId,
        amount: Balance,
        buyer_approved: bool,
        seller_approved: bool,
        state: State,
    }

    #[ink::scale_derive(Encode, Decode, TypeInfo)]
    pub enum Error {
        Unauthorized,
        InvalidState,
        InvalidAmount,
        AlreadyApproved,
        InvalidParticipants,
        TransferFailed,
        NotFound,
        IdOverflow,
    }

    #[ink(event)]
    pub struct Initiated {
        #[ink(topic)]
        escrow_id: u64,
        buyer: AccountId,
        seller: AccountId,
        amount: Balance,
    }

    #[ink(event)]
    pub struct Deposited {
        #[ink(topic)]
        escrow_id: u64,
        amount: Balance,
    }

    #[ink(event)]
    pub struct Completed {
        #[ink(topic)]
        escrow_id: u64,
    }

    #[ink(event)]
    pub struct Canceled {
        #[ink(topic)]
        escrow_id: u64,
    }

    #[ink(storage)]
    #[derive(Default)]
    pub struct Classic {
        escrows: Mapping<u64, Escrow>,
        next_id: u64,
    }

    fn require(condition: bool, otherwise: Error) -> Result<(), Error> {
        condition.then_some(()).ok_or(otherwise)
    }

    impl Classic {
        #[ink(constructor)]
        pub fn new() -> Self {
            Self::default()
        }

        #[ink(message)]
        pub fn initiate_escrow(&mut self, seller: AccountId, amount: Balance) -> Result<u64, Error> {
            let (buyer, escrow_id) = (self.env().caller(), self.next_id);
            require(buyer != seller, Error::InvalidParticipants)?;
            self.next_id = escrow_id.checked_add(1).ok_or(Error::IdOverflow)?;
            let escrow = Escrow {
                buyer,
                seller,
                amount,
                buyer_approved: false,
                seller_approved: false,
                state: State::Created,
            };
            self.escrows.insert(escrow_id, &escrow);
            self.env().emit_event(Initiated { escrow_id, buyer, seller, amount });
            Ok(escrow_id)
        }

        #[ink(message, payable)]
        pub fn deposit_assets(&mut self, escrow_id: u64) -> Result<(), Error> {
            let mut escrow = self.escrows.get(escrow_id).ok_or(Error::NotFound)?;
            require(self.env().caller() == escrow.buyer, Error::Unauthorized)?;
            require(escrow.state == State::Created, Error::InvalidState)?;
            require(self.env().transferred_value() == escrow.amount, Error::InvalidAmount)?;
            escrow.state = State::Funded;
            self.escrows.insert(escrow_id, &escrow);
            self.env().emit_event(Deposited { escrow_id, amount: escrow.amount });
            Ok(())
        }

        #[ink(message)]
        pub fn complete_escrow(&mut self, escrow_id: u64) -> Result<(), Error> {
            let mut escrow = self.escrows.get(escrow_id).ok_or(Error::NotFound)?;
            require(escrow.state == State::Funded, Error::InvalidState)?;
            let approved = match self.env().caller() {
                caller if caller == escrow.buyer => &mut escrow.buyer_approved,
                caller if caller == escrow.seller => &mut escrow.seller_approved,
                _ => return Err(Error::Unauthorized),
            };
            require(!*approved, Error::AlreadyApproved)?;
            *approved = true;
            if escrow.buyer_approved && escrow.seller_approved {
                self.pay(escrow.seller, escrow.amount)?;
                escrow.state = State::Completed;
                self.env().emit_event(Completed { escrow_id });
            }
            self.escrows.insert(escrow_id, &escrow);
            Ok(())
        }

        #[ink(message)]
        pub fn cancel_escrow(&mut self, escrow_id: u64) -> Result<(), Error> {
            let mut escrow = self.escrows.get(escrow_id).ok_or(Error::NotFound)?;
            require([escrow.buyer, escrow.seller].contains(&self.env().caller()), Error::Unauthorized)?;
            require(escrow.state != State::Completed, Error::InvalidState)?;
            if escrow.state == State::Funded {
                self.pay(escrow.buyer, escrow.amount)?;
            }
            escrow.state = State::Canceled;
            self.escrows.insert(escrow_id, &escrow);
            self.env().emit_event(Canceled { escrow_id });
            Ok(())
        }

        #[ink(message)]
        pub fn get_escrow(&self, escrow_id: u64) -> Option<Escrow> {
            self.escrows.get(escrow_id)
        }

        fn pay(&self, to: AccountId, amount: Balance) -> Result<(), Error> {
            self.env().transfer(to, amount).map_err(|_| Error::TransferFailed)
        }
    }
}
