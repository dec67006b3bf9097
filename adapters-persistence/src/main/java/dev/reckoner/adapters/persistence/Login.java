package dev.reckoner.adapters.persistence;

import dev.reckoner.application.port.setting.Secret;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL role, and where its password is. It has none if the server trusts it otherwise. */
public record Login(String user, @Nullable Secret password) {}
