/** Users, their credentials, and the installation's choices about approval. */
@NullMarked
package dev.reckoner.application.people;

import org.jspecify.annotations.NullMarked;
