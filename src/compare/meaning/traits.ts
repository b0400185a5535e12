/** What is known of whatever a setting applies to. Two with different answers to one question never meet. */
export type Traits = [question: string, answer: string][];
