function varargout = NAME(varargin)
% A pattern for each function that needs a person, or ends the process.
  error('NAME cannot be used in a sweep, which runs unattended; remove the call');
end
