//! The concepts that the engine reads by name.

use crate::patterns::{ConceptId, GrammarBuilder};

macro_rules! wording {
    ($($field:ident),*) => {
        /// `requirements/common/english.toml` explains each.
        #[derive(Debug)]
        pub(crate) struct Wording {
            $(pub $field: ConceptId,)*
        }

        impl Wording {
            pub(super) fn compile(builder: &mut GrammarBuilder<'_>) -> Result<Self, String> {
                Ok(Self { $($field: builder.pattern(&concat!("@", stringify!($field)).replace('_', "-"))?,)* })
            }
        }
    };
}

wording!(
    verb,
    duty_link,
    permission_link,
    refusal_link,
    denial,
    condition_opener,
    main_opener,
    asserting,
    ensuring,
    permitting,
    requiring,
    receiving,
    state,
    agent,
    assigning,
    getting,
    comparison,
    inversion,
    impersonal,
    form_label,
    exception,
    outsider,
    both_parties,
    excluding,
    defining,
    definitions_title,
    recitals_title,
    recitals_end,
    aside,
    prompt,
    annex,
    length_of_time,
    period_name,
    legal_form,
    institution,
    name_link,
    alias_opener,
    not_a_name
);
